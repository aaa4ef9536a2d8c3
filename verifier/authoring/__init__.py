"""What helps a designer to write a file: a template, and a schema for the editor."""
