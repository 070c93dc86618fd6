</main>
<footer>Open every day from nine.</footer>
