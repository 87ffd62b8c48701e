define:
  # Names that NEST stores as United Kingdom.
  uk:
    [United Kingdom, Alderney, Britain, Channel Islands, England, GBR, Great Britain, Guernsey, Isle of Man, Jersey,
     N. Ireland, Northern Ireland, Sark, Scotland, U.K., UK, Wales]

  # Section 6.2, with its spellings.
  listed:
    [Afghanistan, Aland Islands, Albania, Algeria, American Samoa, Andorra, Angola, Anguilla, Antarctica,
     Antigua and Barbuda, Argentina, Armenia, Aruba, Australia, Austria, Azerbaijan, Bahamas, Bahrain, Bangladesh,
     Barbados, Belarus, Belgium, Belize, Benin, Bermuda, Bolivia, Bonaire Sint Eustatius and Saba,
     Bosnia and Herzegovina, Botswana, Bouvet Island, Brazil, British Indian Ocean Territory, British Virgin Islands,
     Brunei, Bulgaria, Burkina Faso, Burundi, Cambodia, Cameroon, Canada, Cape Verde, Cayman Islands,
     Central African Republic, Chad, Chile, China, Christmas Island, Cocos (Keeling) Islands, Colombia, Comoros,
     Congo, Cook Islands, Costa Rica, Croatia, Cuba, Curacao, Cyprus, Czech Republic, Denmark, Djibouti, Dominica,
     Dominican Republic, Ecuador, Egypt, El Salvador, Equatorial Guinea, Eritrea, Estonia, Ethiopia, Falkland Islands,
     Faroe Islands, Fiji, Finland, France, French Guiana, French Polynesia, French Southern Territories, Gabon,
     Gambia, Georgia, Germany, Ghana, Gibraltar, Greece, Greenland, Grenada, Guadeloupe, Guam, Guatemala, Guinea,
     Guinea-Bissau, Guyana, Haiti, Heard Island and Mcdonald Islands, Honduras, Hong Kong, Hungary, Iceland, India,
     Indonesia, Iran, Iraq, Ireland, Israel, Italy, Ivory Coast, Jamaica, Japan, Jordan, Kazakhstan, Kenya, Kiribati,
     Kuwait, Kyrgyzstan, Laos, Latvia, Lebanon, Liberia, Libya, Liechtenstein, Lithuania, Luxembourg, Macao,
     Madagascar, Malawi, Malaysia, Maldives, Mali, Malta, Marshall Islands, Martinique, Mauritania, Mauritius,
     Mayotte, Mexico, Monaco, Mongolia, Montenegro, Montserrat, Morocco, Mozambique, Myanmar, Namibia, Nauru, Nepal,
     Netherlands, New Caledonia, New Zealand, Nicaragua, Niger, Nigeria, Niue, Norfolk Island,
     Northern Mariana Islands, Norway, Oman, Pakistan, Palau, Palestine, Panama, Papua New Guinea, Paraguay, Peru,
     Philippines, Pitcairn, Poland, Portugal, Puerto Rico, Qatar, Republic of Korea, Reunion, Romania,
     Russian Federation, Rwanda, Saint Barthelemy, Saint Helena Ascension and Tristian Da Cunha,
     Saint Kitts and Nevis, Saint Lucia, Saint Martin (French part), Saint Pierre and Miquelon,
     Saint Vincent and the Grenadines, Samoa, San Marino, Sao Tome and Principe, Saudi Arabia, Senegal, Serbia,
     Seychelles, Sierra Leone, Singapore, Sint Maarten (Dutch part), Slovak Republic, Slovenia, Solomon Islands,
     Somalia, South Africa, South Georgia and the South Sandwich Islands, Spain, Sri Lanka, Sudan, Suriname,
     Svalbard and Jan Mayen, Swaziland, Sweden, Switzerland, Syria, Taiwan, Tajikistan, Tanzania, Thailand,
     The Democratic Republic of The Congo, The Netherlands, Togo, Tokelau, Tonga, Trinidad and Tobago, Tunisia,
     Turkey, Turkmenistan, Turks & Caicos Islands, Tuvalu, Uganda, Ukraine, United Arab Emirates, United States,
     United States Minor Outlying Islands, Uruguay, Uzbekistan, Vanuatu, Vietnam, Wallis and Futuna, Western Sahara,
     Yemen, Zambia, Zimbabwe]

  # ISO 3166 English names, without accents or commas, that our copy of section 6.2 lacks.
  unlisted:
    [Bhutan, Bolivarian Republic of Venezuela, Bolivia (Plurinational State of), Brunei Darussalam, Cabo Verde,
     Cote d'Ivoire, Czechia, Democratic People's Republic of Korea, Democratic Republic of the Congo, Eswatini,
     Falkland Islands (Malvinas), Federated States of Micronesia, Holy See, Holy See (Vatican City State),
     Iran (Islamic Republic of), Islamic Republic of Iran, Korea (Democratic People's Republic of),
     Korea (Republic of), Lao People's Democratic Republic, Lesotho, Macedonia, Micronesia,
     Micronesia (Federated States of), Moldova, Moldova (Republic of), North Korea, North Macedonia,
     Palestine (State of), Plurinational State of Bolivia, Republic of Moldova,
     Saint Helena Ascension and Tristan da Cunha, Slovakia, South Korea, South Sudan, State of Palestine,
     Syrian Arab Republic, Taiwan (Province of China), Tanzania (United Republic of), Timor-Leste, Turkiye,
     Turks and Caicos Islands, U.S. Virgin Islands, United Republic of Tanzania, United States of America, Venezuela,
     Venezuela (Bolivarian Republic of), Viet Nam, Virgin Islands (British), Virgin Islands (U.S.)]
