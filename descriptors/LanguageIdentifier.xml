<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.LanguageIdentifier</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>LanguageIdentifier</name>
    <description>Gives a document the language that its text is in.</description>
    <configurationParameters>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder of several languages that spinney train wrote, to choose among those instead of the included ones.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>languages</name>
        <description>The codes of the languages to choose among. If it is not set, they are all that the model knows.</description>
        <type>String</type>
        <multiValued>true</multiValued>
      </configurationParameter>
      <configurationParameter>
        <name>keepLanguage</name>
        <description>Whether a document that already names its language keeps it.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>keepLanguage</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability/>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
