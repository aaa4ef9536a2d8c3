part: {kind: radial_bearing, designation: 6205}
rules:
  assembly.shaft-seat:
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 25 k5, bore: 25 0/-0.01}]
      expect: pass
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 24.9 k5, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 25.1 k5, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat, designation: 623, bore: 3}
      others: [{id: seat, kind: iso286_fit, shaft: 5 h6, bore: 25 0/-0.01}]
      expect: fail
      says: the bore is 3 mm
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 25.01, max: 25.02}, bore: 25 0/-0.01}]
      expect: pass
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 25.011, max: 25.02}, bore: 25 0/-0.01}]
      expect: unchecked
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 24.98, max: 24.99}, bore: 25 0/-0.01}]
      expect: pass
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 25.25, max: 25.26}, bore: 25 0/-0.01}]
      expect: unchecked
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 25.252, max: 25.26}, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat, designation: 1205 K}
      others: [{id: seat, kind: iso286_fit, shaft: 20 h9, bore: 25 0/-0.01}]
      expect: unchecked
      says: sleeve
    - given: {shaft_seat: seat, designation: 1205 K}   # 25.11 c9 reaches 25 mm, and leaves no room for a sleeve
      others: [{id: seat, kind: iso286_fit, shaft: 25.11 c9, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat, designation: 1205 K}
      others: [{id: seat, kind: iso286_fit, shaft: {min: 24.5, max: 24.6}, bore: 25 0/-0.01}]
      expect: unchecked
    - given: {shaft_seat: seat, designation: 1205 K}
      others: [{id: seat, kind: iso286_fit, shaft: 30 h9, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 20 h9, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat, designation: BC1-8028}
      others: [{id: seat, kind: iso286_fit, shaft: 25 k5, bore: 25 0/-0.01}]
      expect: unchecked
    - given: {shaft_seat: seat, designation: 30205, bore: 25}
      others: [{id: seat, kind: iso286_fit, shaft: 20 k5, bore: 25 0/-0.01}]
      expect: fail
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 25.006 ±0.004, bore: 25 0/-0.01}]
      expect: pass
    - {given: {}, expect: not_applicable}
  assembly.housing-seat:
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: 52 H7, shaft: 52 0/-0.013}]
      expect: pass
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: 51.9 H7, shaft: 52 0/-0.013}]
      expect: fail
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: 52.1 H7, shaft: 52 0/-0.013}]
      expect: fail
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: {min: 52.01, max: 52.04}, shaft: 52 0/-0.013}]
      expect: pass
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: {min: 62, max: 62.03}, shaft: 52 0/-0.013}]
      expect: fail
    - given: {housing_seat: seat, designation: BC1-8028}
      others: [{id: seat, kind: iso286_fit, bore: 52 H7, shaft: 52 0/-0.013}]
      expect: unchecked
    - {given: {}, expect: not_applicable}
---
# The product table gives 29332 E as 160 × 270 mm.
part: {kind: spherical_roller_thrust_bearing, designation: 29332 E}
rules:
  assembly.shaft-seat:
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 160 k6, bore: 160 0/-0.025}]
      expect: pass
    - given: {shaft_seat: seat}
      others: [{id: seat, kind: iso286_fit, shaft: 150 k6, bore: 160 0/-0.025}]
      expect: fail
    - {given: {}, expect: not_applicable}
  assembly.housing-seat:
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: 270 H7, shaft: 270 0/-0.035}]
      expect: pass
    - given: {housing_seat: seat}
      others: [{id: seat, kind: iso286_fit, bore: 280 H7, shaft: 270 0/-0.035}]
      expect: fail
    # A radially free washer needs a larger bore.
    - given: {housing_seat: seat, radial_location: free, housing_radial_clearance: 1}
      others: [{id: seat, kind: iso286_fit, bore: 272 H9, shaft: 270 0/-0.035}]
      expect: pass
    - given: {housing_seat: seat, housing_radial_clearance: 1}
      others: [{id: seat, kind: iso286_fit, bore: 271.99 H9, shaft: 270 0/-0.035}]
      expect: fail
    - given: {housing_seat: seat, radial_location: free}
      others: [{id: seat, kind: iso286_fit, bore: 270 H9, shaft: 270 0/-0.035}]
      expect: unchecked
    - given: {housing_seat: seat, radial_location: free}
      others: [{id: seat, kind: iso286_fit, bore: 269.99 H9, shaft: 270 0/-0.035}]
      expect: fail
