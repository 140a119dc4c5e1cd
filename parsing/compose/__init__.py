"""Rules that join neighbouring tokens into larger ones. A module holds one subject's rules, in the order they run."""
