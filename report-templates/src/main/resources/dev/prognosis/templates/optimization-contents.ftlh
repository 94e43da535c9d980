<#-- The sections of optimization-body.ftlh, for the contents, the bookmarks and the navigation. -->
<#assign contents = [{"id": "verdict", "title": "Verdict"}]
  + report.front???then([{"id": "front", "title": "The front"}, {"id": "designs", "title": "The designs"}],
      report.designs?has_content?then([{"id": "designs", "title": "The design"}], []))
  + report.history?has_content?then([{"id": "history", "title": "Solver runs"}], [])
  + [{"id": "provenance", "title": "Provenance"}]>
