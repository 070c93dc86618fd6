<l:page title="${model.title}" interactive="true">
  <main id="main" class="single">
    <l:exercise card="${model}" heading="h1"/>
  </main>
</l:page>
