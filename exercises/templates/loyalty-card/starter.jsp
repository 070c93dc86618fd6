<h2>Card 1207</h2>
<p>5 more stamps to your next free book.</p>
