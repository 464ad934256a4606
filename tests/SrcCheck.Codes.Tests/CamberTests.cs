using SrcCheck.Codes.Service;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Tests;

/// <summary>A camber of 2. Expected values are the sides of a 3-4-5 triangle.</summary>
internal sealed class CamberTests
{
    [TestCase(5, 0, 3)]
    [TestCase(1, 0, 0)]
    [TestCase(-5, 0, 5)]
    [TestCase(1, 3, 3)]
    [TestCase(6, 3, 5)]
    public void Camber_takes_out_sag_alone_however_the_section_is_turned(double sag, double sideways, double expected) => Assert.That(
        new[]
        {
            ElasticCurve.LessCamber(new(sag, sideways), new Point2(0, 1), 2),
            ElasticCurve.LessCamber(new(-sag, sideways), new Point2(0, -0.8), 2),
            ElasticCurve.LessCamber(new(sideways, sag), new Point2(1, 0), 2),
        },
        Has.All.EqualTo(expected).Within(1e-12));
}
