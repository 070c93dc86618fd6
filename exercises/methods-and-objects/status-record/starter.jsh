record Status(int code, String words) {
  boolean failed() {
    return false;
  }
}

System.out.println(new Status(404, "Not Found"));
