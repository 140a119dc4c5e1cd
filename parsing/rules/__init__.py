"""Rules that read tokens and note facts on a sheet, a module for each subject."""
