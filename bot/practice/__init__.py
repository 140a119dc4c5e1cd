"""Practice: marking a student's answer, and quizzes made of generated questions."""
