// The JDK of this build need not be on the PATH.
def study = new File(basedir, 'src/studies/echo.yaml')
study.text = study.text.replace('[java,', "['${System.getProperty('java.home')}/bin/java',")
return true
