"""`python -m strutlab`."""

from strutlab.cli import main

if __name__ == "__main__":
    main()
