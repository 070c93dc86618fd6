<div class="result good" data-changed="true"><p class="headline">You have another variant</p></div>
