"""Design files and part libraries, read into parts that remember where they were written."""
