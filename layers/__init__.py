"""Features to arrays and back: sources, batches, WKB, fields, outputs and the bulk path."""
