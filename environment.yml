# conda env create -f environment.yml. A test keeps this list in step with pyproject.toml.
name: strutlab
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - sympy>=1.14
  - mpmath>=1.3
  - numpy>=2.0
  - scipy>=1.13
  - matplotlib>=3.10.7
  - pillow>=10.1
  - pint>=0.25
  - typer>=0.16
  - rich>=13.9
  - pip
  - pip:
      - -e .[all]
