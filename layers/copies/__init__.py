"""Copies of whole files, whose tables have been through a job."""
