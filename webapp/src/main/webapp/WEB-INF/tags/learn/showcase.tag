<%@ tag description="For the front page: a wrong answer, and the data that shows it to be wrong" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<figure class="showcase">
  <p class="task">List the authors who have no book in the shop.</p>
  <pre><code><b>SELECT</b> name <b>FROM</b> authors
<b>WHERE</b> id <b>NOT IN</b>
  (<b>SELECT</b> author_id <b>FROM</b> books);</code></pre>
  <div class="verdict">
    <p><strong>Not yet.</strong> Your rows are right on the sample. On this data one is missing:</p>
    <dl>
      <dt>authors</dt><dd>(1, 'Ines Varga')</dd>
      <dt>books</dt><dd>(1, author_id <mark>NULL</mark>)</dd>
      <dt>expected</dt><dd>'Ines Varga'</dd>
      <dt>yours</dt><dd><i>no rows</i></dd>
    </dl>
    <p>NOT IN finds nothing when its list holds a NULL. Try NOT EXISTS.</p>
  </div>
  <figcaption>A wrong answer is shown the smallest case that it fails.</figcaption>
</figure>
