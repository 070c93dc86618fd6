<div class="result" data-left="${model}"></div>
