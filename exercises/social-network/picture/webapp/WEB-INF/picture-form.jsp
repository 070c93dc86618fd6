<form method="post" action="/picture" enctype="multipart/form-data">
  <input type="hidden" name="token" value="${sessionScope.token}">
  <label>Your picture, up to 100 KB <input type="file" name="picture" accept="image/png, image/jpeg"></label>
  <button>Upload</button>
</form>
