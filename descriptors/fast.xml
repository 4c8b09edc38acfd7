<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>false</primitive>
  <delegateAnalysisEngineSpecifiers>
    <delegateAnalysisEngine key="Segmenter">
      <import name="org.spinney.descriptors.Segmenter"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="PosTagger">
      <import name="org.spinney.descriptors.PosTagger"/>
    </delegateAnalysisEngine>
    <delegateAnalysisEngine key="MstParser">
      <import name="org.spinney.descriptors.MstParser"/>
    </delegateAnalysisEngine>
  </delegateAnalysisEngineSpecifiers>
  <analysisEngineMetaData>
    <name>fast</name>
    <description>Segments, tags, and finds the best spanning tree under the first-order model.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the models.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/language</parameter>
          <parameter>PosTagger/language</parameter>
          <parameter>MstParser/language</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A folder that spinney train wrote.</description>
        <type>String</type>
        <overrides>
          <parameter>Segmenter/modelLocation</parameter>
          <parameter>PosTagger/modelLocation</parameter>
          <parameter>MstParser/modelLocation</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most trees to list for a sentence.</description>
        <type>Integer</type>
        <overrides>
          <parameter>MstParser/k</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>projective</name>
        <description>Whether arcs must not cross.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>MstParser/projective</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the models'.</description>
        <type>String</type>
        <overrides>
          <parameter>PosTagger/foreignTags</parameter>
          <parameter>MstParser/foreignTags</parameter>
        </overrides>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
        <overrides>
          <parameter>Segmenter/skipUnknownLanguages</parameter>
          <parameter>PosTagger/skipUnknownLanguages</parameter>
          <parameter>MstParser/skipUnknownLanguages</parameter>
        </overrides>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>1</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>projective</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <flowConstraints>
      <fixedFlow>
        <node>Segmenter</node>
        <node>PosTagger</node>
        <node>MstParser</node>
      </fixedFlow>
    </flowConstraints>
    <capabilities>
      <capability>
        <outputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ParseList</type>
        </outputs>
      </capability>
    </capabilities>
    <operationalProperties>
      <modifiesCas>true</modifiesCas>
      <multipleDeploymentAllowed>true</multipleDeploymentAllowed>
      <outputsNewCASes>false</outputsNewCASes>
    </operationalProperties>
  </analysisEngineMetaData>
</analysisEngineDescription>
