String name = "nobody";
String password = "' OR name = 'ada";
