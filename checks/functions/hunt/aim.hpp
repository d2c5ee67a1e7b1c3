#pragma once

namespace ellcheck {

/// What a hunt climbs towards. The greatest error of a stable function always lies at a zero, so
/// only its instability, the error over what conditioning allows, can lead to a defect.
enum class HuntAim { error, instability };

}  // namespace ellcheck
