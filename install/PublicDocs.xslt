<!-- Keeps the XML docs of the types that are directly in the namespace SpringCad, where all the public ones are. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:key name="members" match="member" use="@name" />

  <xsl:template match="@*|node()">
    <xsl:copy>
      <xsl:apply-templates select="@*|node()" />
    </xsl:copy>
  </xsl:template>

  <xsl:template match="members">
    <members>
      <xsl:for-each select="member">
        <!-- This is a type in "M:SpringCad.Spring.Verify", and a folder in "T:SpringCad.Core.Vec3". -->
        <xsl:variable name="first" select="substring-before(concat(substring-after(@name, ':SpringCad.'), '.'), '.')" />
        <xsl:if test="key('members', concat('T:SpringCad.', $first))">
          <xsl:text>&#10;        </xsl:text>
          <xsl:copy-of select="." />
        </xsl:if>
      </xsl:for-each>
    </members>
  </xsl:template>
</xsl:stylesheet>
