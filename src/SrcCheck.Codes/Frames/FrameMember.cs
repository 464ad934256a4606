using SrcCheck.Codes.Members;
using SrcCheck.Codes.Sections;
using SrcCheck.Mechanics.Geometry;

namespace SrcCheck.Codes.Frames;

/// <summary>A member in its frame, for the clauses that look at its neighbours. It lives for one member's check, on one thread.</summary>
internal abstract class FrameMember
{
    /// <summary>What a person knows it by.</summary>
    public abstract string Name { get; }

    public abstract string? Story { get; }

    /// <summary>Its length is 0 when it has none.</summary>
    public abstract DesignMember Design { get; }

    /// <summary>With the member's own steel edition.</summary>
    public abstract DesignOptions Options { get; }

    /// <summary>Null when its ends are not known. It then has no joints, and is in none.</summary>
    public abstract MemberAxis? Axis { get; }

    /// <summary>Where it meets other members, from start to end.</summary>
    public abstract IReadOnlyList<Seat> Seats { get; }

    /// <summary>Those between its ends.</summary>
    public abstract IReadOnlyList<Seat> InnerSeats { get; }

    /// <summary>Those at the ends where it goes on as another piece, and where nothing that certainly holds it meets the two.</summary>
    public abstract IReadOnlyList<Seat> SplicedEnds { get; }

    /// <summary>True for a column whose analysis model has a slab, a wall or a support wherever only the next piece meets it.</summary>
    public abstract bool HasHeldSplices { get; }

    public abstract IMemberLoads Loads { get; }

    /// <summary>False when the member cannot be checked, or a reader doubts it: a clause that rests on it is then incomplete.</summary>
    public abstract bool IsTrusted { get; }

    public MemberType Type => Design.Type;

    public double Length => Design.Length;

    /// <summary>The seat at its start; null when that end meets no member, as at a support, a wall or a free tip.</summary>
    public Seat? StartSeat => Seats is [{ IsAtStart: true } first, ..] ? first : null;

    /// <inheritdoc cref="StartSeat"/>
    public Seat? EndSeat => Seats is [.., { IsAtEnd: true } last] ? last : null;

    /// <summary>The stations at which its bars or hoops change.</summary>
    public abstract IEnumerable<double> ZoneBoundaries { get; }

    /// <summary>Null when the section is lacking or impossible.</summary>
    public abstract Section? SectionAt(double station);

    /// <inheritdoc cref="SectionAt"/>
    public abstract ISectionDesign? DesignAt(double station);

    /// <summary>The member's ordinary strength checks, with its zones, braces and buckling lengths, reporting to this sheet. It needs a section.</summary>
    public abstract IMemberCheck CheckOn(CheckSheet sheet);

    /// <summary>How far its cross-section reaches from its axis in a unit direction of the building; 0 when the outline is unknown.</summary>
    public abstract double Reach(Point3 direction);

    /// <summary>Works out, once for the whole run, what rests on this member's own input alone and many neighbours ask for.</summary>
    /// <param name="question">Equal for equal questions, and for no others.</param>
    public abstract T Once<T>(object question, Func<T> answer);

    /// <summary>The point of the building at a station. A length that was given may differ from that between the ends.</summary>
    public Point3 PointAt(double station) => Axis!.At(Length > 0 ? station * Axis.Length / Length : 0);

    public override string ToString() => Name;
}
