"""Design files and part libraries, read into parts with source positions."""
