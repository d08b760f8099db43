"""Where layers are kept: files, tables and servers, and what each format can hold."""
