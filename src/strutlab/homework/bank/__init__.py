"""The problems, one file for each lecture. Each file is read just as a lecturer's own is."""
