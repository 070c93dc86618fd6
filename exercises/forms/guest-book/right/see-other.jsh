void doPost(HttpServletRequest request, HttpServletResponse response) throws Exception {
  String remark = request.getParameter("remark");
  if (remark != null && !remark.isBlank() && remark.strip().length() <= 80) {
    try (Connection db = connect(); var add = db.prepareStatement("INSERT INTO remarks VALUES (NULL, TRIM(?))")) {
      add.setString(1, remark);
      add.execute();
    }
    response.setStatus(303);
    response.setHeader("Location", "guests");
  } else {
    response.setStatus(400);
  }
}
