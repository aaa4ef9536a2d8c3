"""The sign-off report as a tree of blocks, which the HTML, PDF and Markdown formats only lay out."""
