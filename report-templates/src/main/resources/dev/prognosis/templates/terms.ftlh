<@p.section id="terms" title="Terms" class="whole">
<table class="sentences"><tbody>
<tr><th scope="row">Metamodel</th><td>A fast formula, fitted to the runs, that stands in for the solver. The search tries many and keeps the one that predicts best with the fewest inputs.</td></tr>
<tr><th scope="row">CoP</th><td>Coefficient of Prognosis: the share of a response's variance that the search predicts for runs withheld from it. 100% is perfect, and 0% is no better than the mean. It is rounded down.</td></tr>
<tr><th scope="row">Sobol indices</th><td>The first-order index is the share of the metamodel's variance that one input causes alone. The total index adds all that it causes with others, so totals can sum to more than 100%.</td></tr>
<tr><th scope="row">CoP(Xi)</th><td>The CoP times an input's total index: its share of the solver's variance, as far as that is explained.</td></tr>
<#if report.dependence?has_content><tr><th scope="row">Shapley effect</th><td>An input's share of the metamodel's variance when joint and shared effects are split fairly. Shapley effects sum to 100%, even for dependent inputs.</td></tr></#if>
<#if report.calibration??><tr><th scope="row">Prior and posterior</th><td>What is known of an unknown input before the measurements, and after them. Its interval holds ${report.confidence} of the posterior.</td></tr></#if>
<tr><th scope="row">CoD and CoI</th><td>The Coefficient of Determination is the share of variance that a polynomial fits on its own runs. The Coefficient of Importance is what it loses without one input.</td></tr>
<tr><th scope="row">Correlations</th><td>Pearson's coefficient measures a straight-line trend, Spearman's any steady rise or fall, and the quadratic one a parabola.</td></tr>
<tr><th scope="row">${report.confidence} interval</th><td>A range made so that it holds the true value in ${report.confidence} of studies like this one.</td></tr>
<tr><th scope="row">M1, M2 and M3</th><td>Intervals from repeating the study many times on the metamodel. M1 ignores what the metamodel misses, and so tends to be too narrow. M2 adds that error at random, and M3 takes it from runs with a similar predicted value.</td></tr>
</tbody></table>
</@p.section>
