"""DXF, coordinate lists and dBase tables, as bytes and text. It needs numpy alone."""
