#pragma once

#include "checks/audit/claims/claim_file.hpp"

namespace ellcheck::audit {

/// Gives a claim from a file of version 1 or 2 the meaning that it had there. A formula of version
/// 2 in another notation than ours that is now refused, and was then misread, becomes an unread
/// one.
void convert_old_claim(Entry& entry);

}  // namespace ellcheck::audit
