using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>How a spec takes its material, and how a spring gives it back.</summary>
public class SpecMaterialTests
{
    private static string MaterialPath => Repository.PathOf("samples/materials/example-wire.toml");

    [Fact]
    public void Null_clears_only_its_own_property()
    {
        var bronze = SpringMaterial.Create(Bronze);

        Assert.Equal(
            "stainless-302",
            ReferenceWith(spec => (spec.Material, spec.OwnMaterial) = ("stainless-302", null)).Material.Name
        );
        Assert.Equal(bronze, ReferenceWith(spec => (spec.OwnMaterial, spec.Material) = (bronze, null)).Material);
        Assert.Equal(
            "music-wire",
            ReferenceWith(spec => (spec.OwnMaterial, spec.OwnMaterial) = (bronze, null)).Material.Name
        );
    }

    [Fact]
    public void A_name_and_an_object_replace_each_other()
    {
        var spec = new CompressionSpec { Material = "stainless-302", OwnMaterial = SpringMaterial.Create(Bronze) };
        Assert.Null(spec.Material);

        spec.Material = "stainless-302";
        Assert.Null(spec.OwnMaterial);
    }

    [Fact]
    public void A_spring_gives_its_material_as_it_is_listed()
    {
        var bronze = SpringMaterial.Create(Bronze);
        var spring = ReferenceWith(spec => (spec.ShearModulus, spec.TensileStrength) = (70_000, 1000));

        Assert.True(spring.Material == SpringMaterial.Find("music-wire"));
        Assert.Equal(79_300, spring.Material.ShearModulus);
        Assert.Equal((70_000, 1000), (spring.ToSpec().ShearModulus, spring.ToSpec().TensileStrength));
        Assert.Equal(bronze, ReferenceWith(spec => (spec.OwnMaterial, spec.Density) = (bronze, 8000)).Material);
    }

    [Fact]
    public void Materials_are_equal_by_their_figures()
    {
        var (weaker, impostor) = (Bronze, Bronze);
        weaker.StrengthTable[4] = 799;
        impostor.Name = "music-wire";

        Assert.Single(new HashSet<SpringMaterial> { SpringMaterial.Create(Bronze), SpringMaterial.Create(Bronze) });
        Assert.True(SpringMaterial.Create(weaker) != SpringMaterial.Create(Bronze));
        Assert.NotEqual(SpringMaterial.Find("music-wire"), SpringMaterial.Create(impostor));
    }

    /// <summary>The first release let a spec name a file, so every later one must.</summary>
    [Fact]
    public void A_spec_may_name_a_material_file_which_Find_never_opens()
    {
        var spec = new CompressionSpec
        {
            Material = MaterialPath,
            MaxForce = 20,
            Rate = 2,
        };

        Assert.Equal(SpringMaterial.Load(MaterialPath), Spring.Create(spec).Material);
        Assert.Null(SpringMaterial.Find(MaterialPath));
    }
}
