// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_SHORTEST_DESCENDING_PATH_TRAITS_H
#define CGAL_SHORTEST_DESCENDING_PATH_TRAITS_H

#include <CGAL/Exact_rational.h>
#include <CGAL/Lazy_exact_nt.h>
#include <CGAL/enum.h>
#include <CGAL/number_utils.h>

#include <array>

namespace CGAL {

/// \ingroup PkgShortestDescendingPathRef
/// The model of `ShortestDescendingPathTraits` for a CGAL kernel.
///
/// \tparam K a kernel with exact predicates, whose `FT` is `double` or an exact rational type
/// \tparam TriangleMesh a model of `FaceListGraph`, such as `Surface_mesh<K::Point_3>`
template <class K, class TriangleMesh>
class Shortest_descending_path_traits : public K
{
public:
  using Kernel = K;                                  ///< The kernel.
  using Triangle_mesh = TriangleMesh;                ///< The mesh.
  using FT = typename K::FT;                         ///< The type of coordinates.
  using Exact_FT = Exact_rational;                   ///< Holds the height of any point of the surface.
  using Barycentric_coordinates = std::array<FT, 3>; ///< The weights of a face's vertices.

  /// Converts a coordinate without rounding.
  struct Construct_exact
  {
    /// Returns the same number.
    Exact_FT operator()(const FT& number) const { return exact_value(number); }
  };

  /// The predicate that orders heights, also of points that are defined rather than computed.
  struct Compare_height
  {
    /// Compares exactly.
    Comparison_result operator()(const Exact_FT& a, const Exact_FT& b) const { return CGAL::compare(a, b); }
  };

  Construct_exact construct_exact_object() const { return {}; } ///< Returns the functor.
  Compare_height compare_height_object() const { return {}; }   ///< Returns the functor.

private:
  template <class Number>
  static Exact_FT exact_value(const Number& number)
  {
    return Exact_FT(number);
  }

  template <class Number>
  static Exact_FT exact_value(const Lazy_exact_nt<Number>& number)
  {
    return Exact_FT(number.exact());
  }
};

} // namespace CGAL

#endif
