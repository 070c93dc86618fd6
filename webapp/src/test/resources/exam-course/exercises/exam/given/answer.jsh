String answer = "PRIVATE given";
