<#list report.curves as c>
<@p.section id=c.id title=c.name + " along " + c.axis class="whole">
<#if !c.figures?has_content><p>None of this curve's responses could be analysed.</p></#if>
<@p.pair>
<@p.figure c.figures.cop!"" "Predictability">Each dot is one response, and the band is its ${report.confidence} interval. Where the line dips, the inputs explain less. Lines only join the dots.</@p.figure>
<@p.figure c.figures.indices!"" "Leading inputs">The higher an input's line, the more of the response's variation it drives there. Crossing lines mean that another input takes over.</@p.figure>
</@p.pair>
</@p.section>
</#list>
