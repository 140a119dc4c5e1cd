"""Each builder runs the rules that one family of questions needs, and states its problem."""
