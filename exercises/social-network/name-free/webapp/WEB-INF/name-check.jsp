<script src="/name-check.js"></script>
