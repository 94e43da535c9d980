def site = new File(basedir, 'target/site')
assert new File(site, 'project-reports.html').text.contains('prognosis/index.html')
assert new File(site, 'prognosis/index.html').text.contains('beam/index.html')
assert new File(site, 'prognosis/beam/report.pdf').length() > 0
