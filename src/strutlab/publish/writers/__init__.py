"""One module for each format. Each has `render(document) -> bytes`, whose result holds a blank checksum mark."""
