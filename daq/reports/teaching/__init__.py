"""What a teacher hands out and looks over: assignments, exercises, logins and the class."""
