// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "grammar/rules/ruleset.h"

namespace Scenery::Grammar::Rules
{

/// The grammar of a look that is data. The look must have passed checkStructure().
class RuleGrammar : public IconGrammar
{
public:
    /// @p files is called when the first icon is wanted, so a look that is not in use costs nothing.
    explicit RuleGrammar(std::function<LookFiles()> files);

    const RuleSet &look() const;

    std::unique_ptr<Icon> grow(const NameSeeds &seeds, const DesignOptions &options) const override;
    std::vector<Mention> describe(const NameSeeds &seeds, const DesignOptions &options, std::optional<Rgb> dye) const override;
    std::vector<const Term *> subjects() const override;
    std::vector<const Term *> things() const override;
    std::vector<const Term *> colors() const override;

private:
    std::function<LookFiles()> m_files;
    mutable std::once_flag m_once;
    mutable std::unique_ptr<const RuleSet> m_look;
};

}
