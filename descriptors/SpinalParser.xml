<?xml version="1.0" encoding="UTF-8"?>
<analysisEngineDescription xmlns="http://uima.apache.org/resourceSpecifier">
  <frameworkImplementation>org.apache.uima.java</frameworkImplementation>
  <primitive>true</primitive>
  <annotatorImplementationName>org.spinney.uima.SpinalParser</annotatorImplementationName>
  <analysisEngineMetaData>
    <name>SpinalParser</name>
    <description>Finds the k best LTAG-spinal derivations of each sentence.</description>
    <configurationParameters>
      <configurationParameter>
        <name>language</name>
        <description>The language of the model. If it is not set, the document's is used, and failing that English.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelVariant</name>
        <description>incremental, which is the default, or bidirectional.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>modelLocation</name>
        <description>A model file, or a folder that spinney train wrote, to use instead of the included models.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>k</name>
        <description>The most derivations to list for a sentence.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>beamWidth</name>
        <description>The least number of hypotheses to keep. If it is not set, it is 10, or 5 for a model of Shen's bidirectional strategy.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>combineParses</name>
        <description>Whether incremental derivations with the same dependencies take one place in the beam.</description>
        <type>Boolean</type>
      </configurationParameter>
      <configurationParameter>
        <name>tagHypotheses</name>
        <description>The most tags that the bidirectional parser tries for a word.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>maxSentenceLength</name>
        <description>A sentence of more words is parsed in pieces, which each have a root.</description>
        <type>Integer</type>
      </configurationParameter>
      <configurationParameter>
        <name>foreignTags</name>
        <description>Which of the document's tags are of another scheme than the model's: auto, to decide for each document; none; or any of upos, xpos and features, joined by +.</description>
        <type>String</type>
      </configurationParameter>
      <configurationParameter>
        <name>skipUnknownLanguages</name>
        <description>Whether a document in a language that has no model is passed over with a warning, instead of being an error.</description>
        <type>Boolean</type>
      </configurationParameter>
    </configurationParameters>
    <configurationParameterSettings>
      <nameValuePair>
        <name>k</name>
        <value><integer>1</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>combineParses</name>
        <value><boolean>true</boolean></value>
      </nameValuePair>
      <nameValuePair>
        <name>tagHypotheses</name>
        <value><integer>1</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>maxSentenceLength</name>
        <value><integer>120</integer></value>
      </nameValuePair>
      <nameValuePair>
        <name>foreignTags</name>
        <value><string>auto</string></value>
      </nameValuePair>
      <nameValuePair>
        <name>skipUnknownLanguages</name>
        <value><boolean>false</boolean></value>
      </nameValuePair>
    </configurationParameterSettings>
    <typeSystemDescription>
      <imports><import name="org.spinney.typesystem.Spinney"/></imports>
    </typeSystemDescription>
    <capabilities>
      <capability>
        <inputs>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS</type>
        </inputs>
        <outputs>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.ElementaryTree</type>
          <type allAnnotatorFeatures="true">org.spinney.uima.type.SpinalOperation</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency</type>
          <type allAnnotatorFeatures="true">de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent</type>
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
