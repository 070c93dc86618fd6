<%@ tag description="The editor's keys, shown while it has the focus" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<span class="keys"><kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs · <kbd>Esc</kbd> leaves</span>
