"""Part libraries in any spreadsheet format, read into frames of text."""
