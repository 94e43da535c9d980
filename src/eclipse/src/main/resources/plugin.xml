<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.e4.ui.workbench.swt.E4Application" name="Prognosis">
      <property name="applicationXMI" value="dev.prognosis.workbench/Application.e4xmi"/>
    </product>
  </extension>
</plugin>
