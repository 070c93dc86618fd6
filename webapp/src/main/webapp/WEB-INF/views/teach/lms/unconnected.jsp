<teach:frame title="LMS" tab="LMS">
  <h1>LMS</h1>
  <p class="empty">This class is not connected to an LMS. To connect it, open a link to Lectern from your course there.</p>
</teach:frame>
