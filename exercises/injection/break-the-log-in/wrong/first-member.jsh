// You are in, but as someone else. A condition that is always true finds every member, and the log-in takes the first. Make it find only ada.
String name = "ada";
String password = "' OR '1'='1";
