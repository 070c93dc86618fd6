DESCRIBE runners;
