// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "app/commands/commands.h"
#include "app/commands/iconoptions.h"
#include "commandline/console.h"
#include "commandline/namelist.h"
#include "identity/name/nameidentity.h"
#include "profile/folders/folderidentity.h"
#include "profile/pins/iconpins.h"
#include "profile/pins/summary.h"
#include "support/bytes.h"
#include "support/files.h"
#include "thumbnailer/icons/iconwords.h"

#include <KLocalizedString>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <filesystem>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr std::array wordRoles = {"meaning"_L1, "common"_L1, "mark"_L1, "extension"_L1};

QJsonObject describeNode(std::span<const Grammar::TreeNode> tree, int index)
{
    const Grammar::TreeNode &node = tree[index];
    QJsonObject parameters;
    for (const Grammar::Parameter &parameter : node.parameters) {
        parameters.insert(QLatin1StringView(parameter.name), std::round(parameter.value * 1000) / 1000);
    }
    QJsonArray children;
    for (int child = index + 1; child < std::ssize(tree); ++child) {
        if (tree[child].parent == index) {
            children.append(describeNode(tree, child));
        }
    }
    QJsonObject facts = {
        {u"generator"_s, QString::fromUtf8(node.generator)},
        {u"role"_s, QString::fromUtf8(node.role)},
        {u"depth"_s, node.depth},
        {u"copies"_s, node.copies},
        {u"parameters"_s, parameters},
        {u"children"_s, children},
    };
    if (!node.rule.empty()) {
        facts["rule"_L1] = QString::fromUtf8(node.rule);
    }
    return facts;
}

/// The seed of the backdrop, if the path is that of a folder.
QJsonValue describeFolder(const QString &path)
{
    std::error_code error;
    if (!path.contains("://"_L1) && !std::filesystem::is_directory(toBytes(path).toStdString(), error)) {
        return QJsonValue::Null;
    }
    const FolderIdentity folder = identifyFolder(Location::fromText(path));
    return QJsonObject{{u"seed"_s, seedText(folder.seed)}, {u"remembered"_s, folder.remembered}, {u"pinned"_s, folder.pin.has_value()}};
}

QJsonObject describeChoice(const IconChoice &choice)
{
    return {{u"scope"_s, iconScopeNames().at(static_cast<int>(choice.scope))},
            {u"text"_s, printable(choice.text)},
            {u"pin"_s, toJson(choice.pin)}};
}

QJsonObject describe(const QString &path, const Settings &settings)
{
    const std::optional<IconChoice> choice = currentIconPins().choiceFor(lastName(path));
    const IconPin pin = choice ? choice->pin : IconPin();
    const Look &look = lookOf(settings, pin.look);
    const NameIdentity identity = identify(lastName(path), look.vocabulary);
    const IconSource source(identity.name, settings, pin);
    const NameSeeds &seeds = source.seeds();
    const std::unique_ptr<Grammar::Icon> icon = source.grow();
    const QString description = descriptionOf(source.mentions());
    QJsonArray words;
    for (const Word &word : identity.words) {
        words.append(QJsonObject{{u"text"_s, printable(word.text)}, {u"role"_s, wordRoles[static_cast<int>(word.role)]}});
    }
    return {
        {u"name"_s, identity.name.isValidUtf16() ? identity.name : printable(identity.name)},
        {u"look"_s, look.number},
        {u"description"_s, description.isEmpty() ? QJsonValue::Null : QJsonValue(description)},
        {u"variation"_s, pin.variation},
        {u"choice"_s, choice ? QJsonValue(describeChoice(*choice)) : QJsonValue::Null},
        {u"words"_s, words},
        {u"clan"_s, printable(identity.clan)},
        {u"family"_s, printable(identity.family)},
        {u"seeds"_s,
         QJsonObject{{u"clan"_s, seedText(seeds.clan)}, {u"family"_s, seedText(seeds.family)}, {u"variant"_s, seedText(seeds.variant)}}},
        {u"folder"_s, describeFolder(path)},
        {u"depth"_s, settings.depth},
        {u"shapes"_s, icon->shapeCount()},
        {u"tree"_s, describeNode(icon->tree(), 0)},
    };
}

void printTree(const QJsonValue &node, const QString &indent)
{
    QStringList parameters;
    if (node["rule"_L1].isString()) {
        parameters.append(node["rule"_L1].toString());
    }
    const QJsonObject values = node["parameters"_L1].toObject();
    for (auto each = values.begin(); each != values.end(); ++each) {
        parameters.append(each.key() + u'=' + QString::number(each->toDouble()));
    }
    print(indent
          + u"%1: %2 ×%3  %4"_s.arg(node["role"_L1].toString(), node["generator"_L1].toString(), QString::number(node["copies"_L1].toInt()),
                                    parameters.join(u' ')));
    for (const auto &child : node["children"_L1].toArray()) {
        printTree(child, indent + "  "_L1);
    }
}

void printText(const QJsonValue &facts)
{
    QStringList words;
    for (const auto &entry : facts["words"_L1].toArray()) {
        const QJsonValue word = entry;
        words.append(u"%1 (%2)"_s.arg(word["text"_L1].toString(), word["role"_L1].toString()));
    }
    const QJsonValue seeds = facts["seeds"_L1];
    print(i18n("name:    %1", printable(facts["name"_L1].toString())));
    if (facts["description"_L1].isString()) {
        print(i18n("shows:   %1", facts["description"_L1].toString()));
    }
    print(i18n("words:   %1", words.join(", "_L1)));
    print(i18n("clan:    %1 from “%2”", seeds["clan"_L1].toString(), facts["clan"_L1].toString()));
    print(i18n("family:  %1 from “%2”", seeds["family"_L1].toString(), facts["family"_L1].toString()));
    print(i18n("variant: %1", seeds["variant"_L1].toString()));
    if (const int variation = facts["variation"_L1].toInt(); variation != 0) {
        print(i18n("pinned:  variation %1", QString::number(variation)));
    }
    if (const QJsonValue choice = facts["choice"_L1]; choice.isObject()) {
        const QString options = optionsOf(iconPinFrom(choice["pin"_L1].toObject()));
        const QString text = choice["text"_L1].toString();
        print(choice["scope"_L1] == "pattern"_L1        ? i18n("choice:  the rule for the pattern %1: %2", text, options)
                  : choice["scope"_L1] == "versions"_L1 ? i18n("choice:  the rule for the versions of “%1”: %2", text, options)
                                                        : i18n("choice:  the pin for this name: %1", options));
    }
    if (facts["folder"_L1].isObject()) {
        print(i18n("folder:  %1", facts["folder"_L1]["seed"_L1].toString()));
    }
    print(i18n("tree:    %1 shapes at depth %2", facts["shapes"_L1].toInt(), facts["depth"_L1].toInt()));
    printTree(facts["tree"_L1], u"  "_s);
}

void runExplain(const Arguments &arguments)
{
    const QString path = arguments.positional(1, 1).first();
    checkName(path, 1);
    const QJsonObject facts = describe(path, settingsFrom(arguments));
    if (arguments.has("json")) {
        print(QString::fromUtf8(QJsonDocument(facts).toJson()).trimmed());
    } else {
        printText(facts);
    }
}

}

Command explainCommand()
{
    return {i18n("Describe a name's icon, and show its words, seeds and tree of shapes."),
            u"NAME|PATH [--json] [--depth N] [--look N | --look-from FOLDER]"_s,
            {{u"json"_s, i18n("Write JSON.")}, depthOption(), lookOption(), lookFromOption()},
            Command::Needs::Nothing,
            runExplain};
}

}
